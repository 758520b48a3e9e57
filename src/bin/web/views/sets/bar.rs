//! The strip under the header: where the student is in the set, and the way on.

use leptos::prelude::*;
use pivotlab::saved::Tab;
use pivotlab::saved::examples::typeset;
use pivotlab::say;

use super::hand_in::HandInButton;
use super::open_set::{OpenSet, Slide};
use crate::platform::dom::centre_in_parent;
use crate::ui::document::Say;
use crate::ui::widgets::Button;

pub fn bar(set: OpenSet) -> AnyView {
    let content = move || if set.app.presenting.get() { for_audience(set) } else { for_student(set) };
    view! {
        <nav class="set-bar" aria-label="Problems">
            {content}
        </nav>
    }
    .into_any()
}

/// The problem stays in sight while it is solved.
fn for_audience(set: OpenSet) -> AnyView {
    let words = Signal::derive(move || match (set.slide.get(), set.current.read().problem()) {
        (Slide::Lesson | Slide::Conclusion, Some(problem)) => problem.in_brief(),
        _ => say!("**{title}**", title = set.set().display_title()),
    });
    view! {
        <span class="model-text">
            <Say words />
        </span>
        <span class="muted">{move || format!("{} / {}", set.index() + 1, set.set().items.len())}</span>
    }
    .into_any()
}

fn for_student(set: OpenSet) -> AnyView {
    let chapters = StoredValue::new(set.set().chapters());
    let chapter =
        Memo::new(move |_| chapters.read_value().iter().position(|items| items.contains(&set.index())).unwrap_or(0));
    let title = move || {
        let (all, chapters, number) = (set.set(), chapters.get_value(), chapter.get());
        match all.items[chapters[number].start].chapter.as_str() {
            name if set.is_learn => format!("Chapter {} of {}: {name}", number + 1, chapters.len()),
            "" => all.display_title().to_owned(),
            name => format!("{}: {name}", all.display_title()),
        }
    };
    // Learn has a page for its other chapters.
    let listed =
        Memo::new(
            move |_| if set.is_learn { chapters.read_value()[chapter.get()].clone() } else { 0..set.set().items.len() },
        );
    let chips = move || listed.get().map(|index| chip(set, index, listed.get_untracked().start)).collect_view();
    Effect::new(move || {
        set.current.track();
        request_animation_frame(|| centre_in_parent(".set-items > [aria-current]"));
    });

    let is_last = Memo::new(move |_| set.index() + 1 == set.set().items.len());
    let is_done = Memo::new(move |_| set.done.read()[set.index()]);
    let label = Signal::derive(move || {
        let label = match (set.is_learn, is_last.get(), listed.get().end == set.index() + 1) {
            (false, ..) => "Next problem",
            (true, true, _) => "Finish",
            (true, false, true) => "Next chapter",
            (true, false, false) => "Next",
        };
        label.to_owned()
    });
    let next = move || {
        if is_last.get_untracked() {
            set.app.leave_set();
            set.app.lesson.update(|lesson| lesson.view = Tab::Learn);
        } else {
            set.go_and_focus(untrack(|| set.index()) + 1);
        }
    };
    let is_stuck = Signal::derive(move || is_last.get() && !set.is_learn);
    let has_problems = !set.is_learn && set.set().problems().next().is_some();
    view! {
        <p class="set-title">{title}</p>
        <div class="set-items">{chips}</div>
        <span class="set-action" data-due=move || is_done.get() && !is_stuck.get()>
            <Button label disabled=is_stuck on_click=next />
        </span>
        {has_problems
            .then(|| {
                view! {
                    <span class="set-action" data-due=move || is_done.get() && is_last.get()>
                        <HandInButton set />
                    </span>
                }
            })}
    }
    .into_any()
}

fn chip(set: OpenSet, index: usize, first: usize) -> AnyView {
    let all = set.set();
    let (label, kind) = match all.number_of(index) {
        _ if set.is_learn => ((index - first + 1).to_string(), "Step "),
        Some(number) => (number.to_string(), "Problem "),
        None => ("Note".to_owned(), ""),
    };
    let title = typeset(&all.title_of(index)).to_string();
    let name = format!("{kind}{label}: {title}");
    let is_done = move || set.done.read()[index];
    view! {
        <button
            type="button"
            title=title
            aria-label=move || if is_done() { format!("{name}, done") } else { name.clone() }
            aria-current=move || (set.index() == index).then_some("step")
            data-done=is_done
            on:click=move |_| set.go_and_focus(index)
        >
            {label}
        </button>
    }
    .into_any()
}
