//! Typing in the blanks of an exercise. The texts are kept in the draft until every one is right.

use super::words::Blanks;
use super::{ArithmeticSlip, Exercise, HandMove, HandState};
use crate::lessons::{Draft, FieldKey, Input, Skill};

/// The draft of these blanks: the stored one if it was made for them, or else an empty one.
pub(super) fn draft_for(blanks: &Blanks, stored: &Draft) -> Draft {
    let (key, count) = (blanks.signature(), blanks.blanks.len());
    let is_ours = stored.key == key && stored.fields.len() == count;
    let mut draft =
        if is_ours { stored.clone() } else { Draft { key, fields: vec![String::new(); count], ..Draft::default() } };
    draft.discussed = draft.discussed.filter(|&index| index < count);
    draft.focus = draft.focus.filter(|&index| index < count).or_else(|| blanks.next_unfinished(None, &draft.fields));
    draft
}

pub(super) fn read_input(state: &HandState, blanks: &Blanks, input: &Input, draft: &mut Draft) -> Vec<HandMove> {
    let before = draft_for(blanks, draft);
    let mut after = before.clone();
    let mut attempts = Vec::new();
    let focus = before.focus.unwrap_or(0);
    match *input {
        Input::FocusField(index) if index < after.fields.len() => {
            after.focus = Some(index);
            // Coming back to a wrong blank, the student is told why again.
            if !after.fields[index].is_empty() && blanks.check(index, &after.fields).is_err() {
                after.discussed = Some(index);
            }
        }
        Input::Field { index, ref text, key } if index < after.fields.len() => {
            let text = text.trim();
            if after.fields[index] != text {
                text.clone_into(&mut after.fields[index]);
                after.discussed = Some(index);
                let slip = blanks.check(index, &after.fields).err();
                if slip.and_then(|slip| skill_for(&blanks.exercise, slip)).is_some() {
                    attempts.push(HandMove::Blank { index, text: text.to_owned() });
                }
            }
            let target = match key {
                Some(FieldKey::Enter) => blank_after(blanks, index, &after.fields),
                Some(FieldKey::Arrow(down, right)) => blanks.neighbour(index, (down, right)).or(Some(index)),
                None => None,
            };
            after.focus = target.or(after.focus);
        }
        Input::FillField | Input::FillRow => {
            let row = blanks.blanks.get(focus).map(|blank| blank.at.0);
            for (index, blank) in blanks.blanks.iter().enumerate() {
                if index == focus || (*input == Input::FillRow && Some(blank.at.0) == row) {
                    after.fields[index] = blanks.answer(index);
                }
            }
            after.discussed = before.focus;
            after.focus = blanks.next_unfinished(before.focus, &after.fields);
        }
        _ => {}
    }
    if after == before {
        return Vec::new();
    }
    if blanks.next_unfinished(None, &after.fields).is_none() {
        attempts.push(state.move_after_arithmetic());
    }
    *draft = after;
    attempts
}

/// Where Enter leads: to the next blank that needs work, unless this one is wrong.
fn blank_after(blanks: &Blanks, index: usize, texts: &[String]) -> Option<usize> {
    let is_wrong = !texts[index].is_empty() && blanks.check(index, texts).is_err_and(|slip| !slip.is_carried());
    if is_wrong { Some(index) } else { blanks.next_unfinished(Some(index), texts) }
}

/// The skill that one entry shows to be lacking, if it is wrong.
pub(super) fn skill_lacking(blanks: &Blanks, index: usize, text: &str) -> Option<Skill> {
    let mut texts = vec![String::new(); blanks.blanks.len()];
    text.clone_into(texts.get_mut(index)?);
    skill_for(&blanks.exercise, blanks.check(index, &texts).err()?)
}

/// A cell that cannot be read, or that only carries another's error, is no mistake of its own.
fn skill_for(exercise: &Exercise, slip: ArithmeticSlip) -> Option<Skill> {
    Some(match slip {
        ArithmeticSlip::Unreadable(_) | ArithmeticSlip::Rounded | ArithmeticSlip::CarriedFrom(_) => return None,
        _ if matches!(exercise, Exercise::Ratios(_)) => Skill::RatioArithmetic,
        _ if matches!(exercise, Exercise::FromInverse(_)) => Skill::Arithmetic,
        ArithmeticSlip::NotDivided => Skill::NotDivided,
        ArithmeticSlip::MultiplierSign => Skill::MultiplierSign,
        ArithmeticSlip::OldPivotRow => Skill::OldPivotRow,
        ArithmeticSlip::Forgotten => Skill::Forgotten,
        _ => Skill::Arithmetic,
    })
}
