//! The three frameworks on a server, with all of their features on at once.

use istf::ssr::Page;
use istf::{Style, css, global_css};
use std::sync::Arc;
use tokio::sync::Barrier;

/// The text of each `<style>` element.
fn sheets(html: &str) -> Vec<&str> {
    let elements = html.split_terminator("</style>");
    elements.map(|element| element.split_once('>').unwrap().1).collect()
}

fn theme(request: usize) -> Style {
    global_css! { body { z-index: $request; } }
}

fn indent(request: usize) -> Style {
    css! { text-indent: ${request}px; }
}

/// Checks the styles of a page that has one element, whose block is written in each module below.
fn assert_spaces_were_kept(html: &str) {
    let class = html.split('"').nth(1).unwrap().trim();
    let expected = ".c .row .cell{top:0}.c .row.cell{top:1px}.c :focus{top:2px}.c:focus{top:3px}\
                    .c ul>li{margin:0 -4px}";
    assert_eq!(sheets(&Page::new().style_tag(html).replace(class, "c")), [expected]);
}

/// Renders 1,000 pages, all of which are open and rendered before any takes its styles.
async fn assert_requests_are_apart<F>(render: fn(usize) -> F)
where
    F: Future<Output = String> + Send + 'static,
{
    const REQUESTS: usize = 1000;
    let barrier = Arc::new(Barrier::new(REQUESTS));
    let requests = (1..=REQUESTS).map(|request| {
        let barrier = Arc::clone(&barrier);
        tokio::spawn(async move {
            let page = Page::new();
            barrier.wait().await;
            let html = render(request).await;
            barrier.wait().await;
            let head = page.style_tag(&html);
            let own = format!(".{}{{text-indent:{request}px}}", indent(request).class());
            assert_eq!(sheets(&head), [format!("body{{z-index:{request}}}"), own]);
        })
    });
    futures::future::try_join_all(requests).await.unwrap();
}

mod in_yew {
    use super::*;
    use istf::yew::Global;
    use yew::prelude::*;

    #[tokio::test]
    async fn spaces_in_selectors_are_kept() {
        #[component]
        fn App() -> Html {
            html! {
                <p class={css! {
                    & .row .cell {
                        top: 0;
                    }
                    & .row.cell {
                        top: 1px;
                    }
                    & :focus {
                        top: 2px;
                    }
                    &:focus {
                        top: 3px;
                    }
                    // prettier-ignore
                    ul >li { margin: 0 -4px; }
                }} />
            }
        }
        assert_spaces_were_kept(&yew::ServerRenderer::<App>::new().render().await);
    }

    #[tokio::test(flavor = "multi_thread", worker_threads = 4)]
    async fn a_thousand_requests_have_their_own_rules() {
        #[derive(PartialEq, Properties)]
        struct Props {
            request: usize,
        }
        #[component]
        fn App(&Props { request }: &Props) -> Html {
            html! { <><Global style={theme(request)} /><p class={indent(request)} /></> }
        }
        assert_requests_are_apart(|request| {
            yew::ServerRenderer::<App>::with_props(move || Props { request }).render()
        })
        .await;
    }
}

mod in_leptos {
    use super::*;
    use futures::StreamExt;
    use istf::leptos::Global;
    use leptos::prelude::*;

    #[test]
    fn spaces_in_selectors_are_kept() {
        let view = view! {
            <p class=css! {
                & .row .cell {
                    top: 0;
                }
                & .row.cell {
                    top: 1px;
                }
                & :focus {
                    top: 2px;
                }
                &:focus {
                    top: 3px;
                }
                // prettier-ignore
                ul >li { margin: 0 -4px; }
            }></p>
        };
        assert_spaces_were_kept(&view.to_html());
    }

    #[tokio::test(flavor = "multi_thread", worker_threads = 4)]
    async fn a_thousand_requests_have_their_own_rules() {
        assert_requests_are_apart(|request| async move {
            let owner = Owner::new();
            let stream = owner.with(|| {
                let late = Suspend::new(async move {
                    tokio::task::yield_now().await;
                    view! { <p class=indent(request)></p> }
                });
                view! { <Global style=theme(request) />{late} }.to_html_stream_in_order()
            });
            stream.collect().await
        })
        .await;
    }
}

mod in_dioxus {
    use super::*;
    use dioxus::prelude::*;
    use istf::dioxus::Global;

    #[test]
    fn spaces_in_selectors_are_kept() {
        // `dx fmt` would break this call, so `.ci/formatters` leaves this package out.
        assert_spaces_were_kept(&dioxus::ssr::render_element(rsx! {
            p {
                class: css! {
                    & .row .cell {
                        top: 0;
                    }
                    & .row.cell {
                        top: 1px;
                    }
                    & :focus {
                        top: 2px;
                    }
                    &:focus {
                        top: 3px;
                    }
                    // prettier-ignore
                    ul >li { margin: 0 -4px; }
                },
            }
        }));
    }

    #[tokio::test(flavor = "multi_thread", worker_threads = 4)]
    async fn a_thousand_requests_have_their_own_rules() {
        assert_requests_are_apart(|request| async move {
            dioxus::ssr::render_element(rsx! {
                Global { style: theme(request) }
                p { class: indent(request) }
            })
        })
        .await;
    }
}
