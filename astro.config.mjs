import { defineConfig } from 'astro/config';
import capacityReport from 'capacity-report';

export default defineConfig({
  integrations: [capacityReport()],
});
