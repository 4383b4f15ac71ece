// The components that a chapter has with no import.
import { jsx } from 'astro/jsx-runtime';
import { INLINE_COMPONENTS } from '../../prose/syntax.ts';
import Aside from './Aside.astro';
import Captioned from './Captioned.astro';
import Claim from './Claim.astro';
import Equation from './Equation.astro';
import Finding from './Finding.astro';
import Lead from './Lead.astro';
import OneOf from './OneOf.astro';
import Only from './Only.astro';
import OwnCode from './OwnCode.astro';
import PaperMap from './PaperMap.astro';
import Placeholder from './Placeholder.astro';
import Words from './Words.astro';

/** One of several components that share a file, which is told the name that it goes by. */
const named = (component: unknown, name: string): [string, unknown] => [
  name,
  (props: object) => jsx(component, { ...props, component: name }),
];

/** What `<Content components={…}>` takes. */
export const COMPONENTS: Record<string, unknown> = {
  ...Object.fromEntries([
    ...INLINE_COMPONENTS.map((name) => named(Words, name)),
    ...['Figure', 'Table'].map((name) => named(Captioned, name)),
    ...['Exhibit', 'Live'].map((name) => named(Placeholder, name)),
    ...['Evidence', 'Foldout', 'Links', 'SiteOnly'].map((name) => named(Aside, name)),
    ...['Advice', 'News'].map((name) => [name, (): unknown => jsx(Lead, { component: name, components: COMPONENTS })]),
  ]),
  Claim,
  Equation,
  Finding,
  OneOf,
  Only,
  OwnCode,
  PaperMap,
};
