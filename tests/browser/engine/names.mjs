// Makes seeded names from Tailwind's roots and variants, with values of every type and some of none.
const words = (text) => text.trim().split(/\s+/);

const NAMED = words(`0 1 2 7 13 100 0.5 1.25 1.3 1.50 01 .5 1e2 50% 7% 0% 1.5% 250% 075% px full auto none normal inherit current transparent
  initial sm md lg xl 2xl base red-500 white bold mono tight spin in-out video screen to-t size foo a_b -1 prose inner 1_5 brand`);

const ARBITRARY = words(String.raw`[1px] [0] [0px] [0%] [-2.5rem] [+1em] [1e3px] [1Q] [1PX] [50%] [1.5%] [3] [.5] [1/2] [16_/_9] [45deg] [1_2_3] [red] [RED]
  [#123] [currentColor] [rgb(0_0_0/50%)] [oklch(0.5_0.1_calc(10+2))] [color-mix(in_oklab,var(--a),red)] [color-mix(in_oklch,var(--color-white)_5%,currentcolor)]
  [color-mix(in_lab,color-mix(in_oklab,var(--color-red-500),blue)_5%,var(--color-black))] [light-dark(red,blue)] [var(--a)] [var(--a_b,1px_2px)]
  [var(--color-red-500)] [var(--spacing)] (--a) (--a,1px) (--a_b) (--color-white) (a) (length:--a) (color:--a) (color:a) (a:b:--c) [length:var(--a)] [color:var(--a)]
  [percentage:5%] [percentage:var(--a)] [number:var(--a)] [image:var(--a)] [url:var(--a)] [position:a] [size:a] [bg-size:a] [angle:a] [vector:a] [any:a] [line-width:a]
  [family-name:a] [generic-name:a] [absolute-size:a] [integer:a] [:a] [a:] [] [_] [calc(1px+2px)] [calc(100%-var(--a-b)*2)] [calc(1px_-_-2px)] [calc(1e-3px*(2+3)/4)]
  [min(1px,2vw-3px)] [clamp(1rem,2vw+1px,3rem)] [calc(-1*env(safe-area-inset-top))] [minmax(0,1fr)] [repeat(auto-fill,minmax(min(1px,100%),1fr))] [auto_calc(1px)] [1px+2px]
  [round(up,1px,2px)] [--spacing(2)] [--spacing(1)] [calc(--spacing(2)*-1)] [--spacing()] [--alpha(red/50%)] [--alpha(var(--a)/0.3)] [--theme(--color-white)] [--theme(--no,1px)]
  [--theme(--spacing,2px)] [theme(--spacing)] [theme(spacing.4)] [theme(colors.red.500/50%)] [theme(no.such)] [theme(spacing[2.5])] [url(a_b.png)] [url('a_b.png')]
  [url(data:image/png;base64,AA==)] [linear-gradient(to_right,red,blue)] [url(a),linear-gradient(red,blue)] [image-set(url(a_b)_1x)] [center] [top_1px] [1px_2px] [auto_1px]
  [cover] [a,cover] [thin] [thin_2px] [medium] [large] [larger] [serif] [Open_Sans] ['Open_Sans',serif] ["a"] ['a\_b'] ['a:b'] ['[a]'] ['é→'] [bold] [a] [a;b] [a)] [(a] [a]b]
  [0_1px_red] [0_1px] [0_1px_var(--a)] [0_1px_var(--a)_var(--b)] [inset_0_1px_#000,0_2px_rgb(0_0_0/.5)] [0_calc(1px)_currentcolor] [red_0_0] [0_0_--alpha(red/5%)] [1px!important]`);

const MODIFIERS = words(`0 2 3 50 100 12.5 12.3 01 none tight oklch longer foo brand [0.5] [1] [.07] [50%] [100%] [1px] [var(--a)] (--a) (a) [] [in_hsl] 2/3 [a_b]`);

const PROPERTIES = words(`[color:red] [color:var(--a)] [--a:1px] [--a_b:a_b] [-webkit-a:b] [Color:red] [color:] [:red] [color] [display:grid] [margin:--spacing(2)]
  [--tw-sort:color] [content:'a:b'] [animation:spin_1s] [mask-type:alpha] [--tw-shadow:0] [color:red]x`);

const VARIANTS = words(String.raw`data-a data-a.b data-[a] data-[a=b] data-[a=b_c] data-[a=b_i] data-[a='b'_s] data-[a="b"x] data-[a^=b] data-[a_=_b] data-[a=] data-[=b]
  data-[a=b=c] data-[a_b] data-(--a) data data-a/b aria-a aria-[a=b] aria-[a] nth-2 nth-a nth-[2n+1] nth-last-3 nth-[2_of_.a] nth-of-type-2 nth-last-of-type-[odd] supports-grid
  supports-[display:grid] supports-[(a:b)_and_(c:d)] supports-[not(a:b)] supports-[(a:b)or(c:d)] supports-[selector(:not(a))] supports-[--a] supports-[font-tech(a)]
  min-[1px] min-[700px] min-[50rem] min-[40rem] min-[9.5em] min-[calc(1px+2px)] min-[var(--a)] min-[theme(--breakpoint-md)] max-[700px] max-[50rem] max-[3px] max-no min-md/a
  @md/a @[1px] @[30rem] @max-[30rem]/a @min-[2px] @-md @no @ @max-md/[a] [&:hover] [&_p] [&>*] [.a_&] [.a&] [a&] [&a] [&&] [&+&] [p] [.a,.b] [&:a,&:b] [>a] [+a] [~a] [&::before]
  [&::before_a] [:is(&,a)] [&_:not(&)] [&[a='&']] [@media_print] [@media(width>=1px)] [@media_a,b] [@media_not_print] [@supports(a:b)] [@container_a_(width>1px)] [@container_not_(a)]
  [@container_a_not_(b)] [@container_style(--a)] [@starting-style] [@layer_a] [@media_a{&:b}] [@scope_(.a)] [@scope_(&)_to_(.b)] [] [_] [&] no hover/a hover-a`);

export { ARBITRARY, MODIFIERS, NAMED, VARIANTS };

/** Every variant of a design system, with each of its usual values. */
export const variantsOf = (system) =>
  system.getVariants().flatMap(({ name, values, hasDash, isArbitrary }) =>
    [...(isArbitrary ? [] : [name]), ...values.map((value) => `${name}${hasDash ? "-" : ""}${value}`)]);

export function seeded(system, seed, count) {
  const random = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const pick = (list) => list[Math.floor(random() * list.length)];
  const maybe = (chance, text) => (random() < chance ? text : "");
  const roots = system.utilities.keys("functional");
  const fixed = system.utilities.keys("static");
  const simple = variantsOf(system).filter((name) => !/^(not|group|peer|in|has)-/.test(name));
  const variant = () => random() < 0.25
    ? `${pick(["not", "group", "peer", "in", "has"])}-${variant()}${maybe(0.15, pick(["/a", "/b", "/[c]"]))}`
    : pick(pick([simple, VARIANTS]));
  const utility = () => pick([
    () => pick(fixed), () => pick(random() < 0.5 ? PROPERTIES : roots),
    ...[NAMED, NAMED, ARBITRARY, ARBITRARY, ARBITRARY].map((values) => () => `${pick(roots)}-${pick(values)}`),
  ])() + maybe(0.25, `/${pick(MODIFIERS)}`);
  return Array.from({ length: count }, () => {
    const variants = Array.from({ length: pick([0, 0, 0, 1, 1, 2, 3]) }, () => `${variant()}:`).join("");
    return `${maybe(system.theme.prefix ? 0.98 : 0, `${system.theme.prefix}:`)}${variants}${maybe(0.02, "!")}${utility()}${maybe(0.05, "!")}`;
  });
}
