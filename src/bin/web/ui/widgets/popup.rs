//! Menus and dialogs. Their content exists only while they are open.

use leptos::prelude::*;
use leptos::{ev, html};
use web_sys::{Event, KeyboardEvent};

use super::{Button, ClickHandler, NoticeBoard};

#[derive(Clone, Copy)]
struct CloseMenu(Callback<()>);

/// A button that drops a panel of [`MenuItem`]s, `h2` headings, or a `div.stack` of other controls.
#[component]
pub fn Menu(label: &'static str, children: ChildrenFn) -> impl IntoView {
    let open = RwSignal::new(false);
    let (menu, button) = (NodeRef::<html::Div>::new(), NodeRef::<html::Button>::new());
    let close = move || {
        open.try_set(false);
        button.try_get_untracked().flatten().map(|button| button.focus());
    };
    let leave = move |event: &Event| {
        if open.get_untracked() && menu.get_untracked().is_some_and(|menu| !event.composed_path().includes(&menu, 0)) {
            open.set(false);
        }
    };
    // Closing on the press would move a folded-out menu's neighbours from under the finger.
    let listener = window_event_listener(ev::click, move |event| leave(&event));
    on_cleanup(move || listener.remove());
    let keyboard = window_event_listener(ev::keyup, move |event| leave(&event));
    on_cleanup(move || keyboard.remove());

    let key = move |event: KeyboardEvent| {
        if event.key() == "Escape" && open.get_untracked() {
            event.stop_propagation();
            close();
        }
    };
    let panel = move || {
        provide_context(CloseMenu(Callback::new(move |()| close())));
        open.get().then(|| view! { <div class="menu-panel">{children()}</div> })
    };
    view! {
        <div class="menu" node_ref=menu on:keydown=key>
            <button
                type="button"
                class="button quiet"
                node_ref=button
                aria-expanded=move || open.get().to_string()
                on:click=move |_| open.update(|open| *open = !*open)
            >
                {label}
            </button>
            {panel}
        </div>
    }
    .into_any()
}

/// A button in a [`Menu`], which closes when it is pressed.
#[component]
pub fn MenuItem(
    #[prop(into)] label: String,
    /// A second, smaller line.
    #[prop(into, optional)]
    detail: Option<String>,
    #[prop(into)] on_click: ClickHandler,
) -> impl IntoView {
    let CloseMenu(close) = expect_context();
    let click = move |_| {
        close.run(());
        on_click.0();
    };
    view! {
        <button type="button" class="menu-item" on:click=click>
            {label}
            {detail.map(|detail| view! { <small>{detail}</small> })}
        </button>
    }
    .into_any()
}

/// A modal dialog. Put it beside the [`Menu`] that opens it, not inside.
#[component]
pub fn Dialog(
    title: &'static str,
    open: RwSignal<bool>,
    /// `wide`, and any classes of the caller's.
    #[prop(optional)]
    class: &'static str,
    children: ChildrenFn,
) -> impl IntoView {
    let dialog = NodeRef::<html::Dialog>::new();
    let content = move || {
        open.get().then(|| {
            // Showing it any sooner would find nothing to focus.
            Effect::new(move || _ = dialog.get().map(|dialog| dialog.show_modal()));
            view! {
                <div class="stack">
                    <div class="row spread">
                        <h2 class="headline">{title}</h2>
                        <Button label="×" name="Close" class="quiet" on_click=move || open.set(false) />
                    </div>
                    {children()}
                </div>
                // The page's own is out of reach behind a modal dialog.
                <NoticeBoard />
            }
        })
    };
    Effect::new(move || _ = dialog.get().filter(|_| !open.get()).map(|dialog| dialog.close()));
    let click_backdrop = move |event: ev::PointerEvent| {
        if event.target() == dialog.get_untracked().map(Into::into) {
            open.set(false);
        }
    };
    view! {
        <dialog
            class=format!("dialog {class}")
            aria-label=title
            node_ref=dialog
            on:close=move |_: Event| _ = open.try_set(false)
            on:pointerdown=click_backdrop
        >
            {content}
        </dialog>
    }
    .into_any()
}
