// Everyday LaTeX, each with the letters, digits and signs that a reader must find in it, in any order.
const lines = String.raw`
x^23 ⟹ x23
x^{23} + y_{i,t} ⟹ x23+yi,t
1{,}000 + 2.5 ⟹ 1,000+2.5
\operatorname*{arg\,max}_x f ⟹ argmaxxf
\text{if $x>0$} ⟹ ifx>0
\big( x \big) \Bigl[ y \Bigr] ⟹ (x)[y]
\textbf{x} + \textit{a b} + \texttt{c} ⟹ x+ab+c
\lvert x \rvert + \lVert y \rVert ⟹ |x|+‖y‖
|a - b| < \epsilon ⟹ |a−b|<ε
\begin{equation} a = b \end{equation} ⟹ a=b
\frac{a+b}{c} ⟹ a+bc
\dfrac12 + \tfrac34 ⟹ 12+34
\cfrac{1}{1+\cfrac{2}{x}} ⟹ 11+2x
a/b ⟹ a/b
\sqrt{2} + \sqrt[3]{x} ⟹ 2+3x
\sum_{i=1}^{n} x_i + c ⟹ ∑i=1nxi+c
\sum\nolimits_m Q_m ⟹ ∑mQm
\prod_{t} (1+r_t) ⟹ ∏t(1+rt)
\int_0^\infty e^{-x}\,dx ⟹ ∫0∞e−xdx
\iint_D f \oint g ⟹ ∬Df∮g
\lim_{n \to \infty} a_n ⟹ limn→∞an
\max_{x \ge 0} \min_y f(x,y) ⟹ maxx≥0minyf(x,y)
\log_2 x + \ln y + \exp(z) ⟹ log2x+lny+exp(z)
\sin^2\theta + \cos^2\theta = 1 ⟹ sin2θ+cos2θ=1
\operatorname{Var}(X) ⟹ Var(X)
\mathbb{E}[X \mid Y] ⟹ E[X|Y]
\Pr(A \cap B) \leq \Pr(A \cup B) ⟹ Pr(A∩B)≤Pr(A∪B)
x \in \mathbb{R}^n_+ ⟹ x∈Rn+
\mathcal{L}(\lambda, \mu) ⟹ L(λ,μ)
\mathbf{A}\boldsymbol{\beta} = \mathsf{b} + \mathfrak{g} ⟹ Aβ=b+g
\mathrm{CONE} \times 1.5 ⟹ CONE×1.5
\mathit{UCAP} \cdot p ⟹ UCAP⋅p
\hat{x} + \bar{d} + \tilde{y} + \dot{z} + \ddot{w} + \vec{v} ⟹ x+d+y+z+w+v
\widehat{ab} + \widetilde{cd} + \overrightarrow{AB} ⟹ ab+cd+AB
\overline{PQ} + \underline{x} ⟹ PQ+x
\underbrace{a+b}_{\text{cost}} + \overbrace{c}^{n} ⟹ a+bcost+cn
f'(x) + g''(x) ⟹ f′(x)+g′′(x)
\frac{\partial W}{\partial \sigma} \nabla f ⟹ ∂W∂σ∇f
\left( \frac{a}{b} \right)^2 ⟹ (ab)2
\left[ 0, 1 \right) ⟹ [0,1)
\left\{ x \middle| x > 0 \right\} ⟹ {x|x>0}
\left. \frac{df}{dx} \right|_{x=0} ⟹ dfdx|x=0
\langle u, v \rangle ⟹ ⟨u,v⟩
\lfloor x \rfloor + \lceil y \rceil ⟹ ⌊x⌋+⌈y⌉
\binom{n}{k} ⟹ (nk)
n! \pm 3 \mp 2 ⟹ n!±3∓2
\begin{cases} 1 & \text{if } x > 0 \\ 0 & \text{otherwise} \end{cases} ⟹ {1ifx>00otherwise
\begin{pmatrix} a & b \\ c & d \end{pmatrix} ⟹ (abcd)
\begin{bmatrix} 1 & \cdots & n \end{bmatrix}^\top ⟹ [1⋯n]⊤
\begin{vmatrix} a & b \\ c & d \end{vmatrix} ⟹ |abcd|
\begin{array}{l|cr} a & bb & c \\ \hline ddd & e \end{array} ⟹ abbcddde
\begin{aligned} a + z &= b + c \\ &\le \frac{d}{2} \end{aligned} ⟹ a+z=b+c≤d2
\begin{align} a &= b \tag{7} \\ c &= d \\ e &= f \tag{x} \end{align} ⟹ a=b(7)c=de=f(x)
\begin{align*} \max_x\ & f(x) & & \\ \text{s.t. } & g \le 0 & (\mu) \end{align*} ⟹ maxxf(x)s.t.g≤0(μ)
\begin{gather} a = 1 \\ bb = 22 \end{gather} ⟹ a=1bb=22
\begin{split} a &= b \\ &= c \end{split} ⟹ a=b=c
a = b \tag{3.1} ⟹ a=b(3.1)
a = 1 \\ b = 2 ⟹ a=1b=2
\sum_{\substack{i < n \\ j > 0}} x ⟹ ∑i<nj>0x
\overset{?}{=} \underset{x}{\operatorname{sup}} \stackrel{d}{\sim} ⟹ ?=xsupd∼
A \xrightarrow{f} B ⟹ AfB→
a \ne b \approx c \equiv d \propto e ⟹ a≠b≈c≡d∝e
0 \le x \perp \mu \ge 0 ⟹ 0≤x⊥μ≥0
\forall m \; \exists x \colon A \subseteq B ⟹ ∀m∃x:A⊆B
p \implies q \iff r ⟹ p⟹q⟺r
x_1, \dots, x_n ⟹ x1,…,xn
a \bmod b \pmod{n} ⟹ amodb(modn)
\$5 + 10\% \ \# \& \_ ⟹ $5+10%#&_
30^\circ x^* y^\dagger ⟹ 30∘x∗y†
{}^{14}C + {}_a X ⟹ 14C+aX
\boxed{\frac{x}{y} = 1} + 2 ⟹ xy=1+2
\cancel{x} + \bcancel{y} + \sout{z} ⟹ x+y+z
\color{red} x + \textcolor{#0000ff}{y} + \colorbox{yellow}{z} ⟹ x+y+z
a \phantom{bbb} c \quad d \qquad e \! f ⟹ acdef
\displaystyle \sum_i x \textstyle \sum_j y \scriptstyle z ⟹ ∑ix∑jyz
\Large A \small b ⟹ Ab
\def\w{W} \newcommand{\dd}[1]{d#1} \w + \dd{x} ⟹ W+dx
\text{"a" \#b $c$ *d* \textbackslash} ⟹ "a"#bc*d*\
\Delta W_{\text{net}} = -\Gamma \varphi \ell ⟹ ΔWnet=−Γφl
(1 + (a - b)^2)^{-t} \in (0, 1] ⟹ (1+(a−b)2)−t∈(0,1]
[x]^+ := \max\{x, 0\} ⟹ [x]+:=max{x,0}
`;

export const FORMULAS = lines
  .trim()
  .split('\n')
  .map((line) => line.split(' ⟹ '));
