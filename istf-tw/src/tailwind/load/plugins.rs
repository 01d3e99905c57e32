//! Says what to write in place of JavaScript.

use crate::tailwind::css::mistake::Problem;
use crate::tailwind::css::node::Node;
use crate::tailwind::text::tokens::unquoted;

/// The problem with a `@plugin` or a `@config`.
pub fn javascript(node: &Node) -> Problem {
    let request = unquoted(&node.value).unwrap_or(&node.value);
    let remedy = match request {
        _ if node.name == "@config" => {
            "move its theme into `@theme`, its `content` into `@source`, and its `darkMode` into \
             `@custom-variant`; `npx @tailwindcss/upgrade` does that"
        }
        "tailwindcss-animate" => "install tw-animate-css, and write `@import \"tw-animate-css\";`",
        "daisyui" => "import its CSS instead: `@import \"daisyui/daisyui.css\";`",
        "daisyui/theme" => {
            "declare the theme's variables in a rule, such as `[data-theme=\"mine\"] { … }`"
        }
        "@tailwindcss/container-queries"
        | "@tailwindcss/aspect-ratio"
        | "@tailwindcss/line-clamp" => "remove this line: Tailwind 4 has these utilities built in",
        "@tailwindcss/typography" | "@tailwindcss/forms" | "flowbite/plugin" => {
            "build its CSS once with the Tailwind CLI, save that in a file, and `@import` the file"
        }
        _ => {
            "import a CSS version of it, or write it with `@utility`, `@custom-variant` and `@theme`"
        }
    };
    let message = [&node.name, "` loads JavaScript, which istf doesn't run"].concat();
    Problem::new(&["`", &message].concat(), remedy)
}
