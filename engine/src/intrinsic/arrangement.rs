//! How one reference gives its arguments: which it leaves out, which have keywords, and what kind it asks for.
//!
//! The operands of a node always stand in the order of the dummy arguments, and KIND is not among them. So all that
//! evaluates, reduces or rewrites a tree knows nothing of keywords. What is left is a small [`Arrangement`], which is
//! part of the [`Intrinsic`]. The tree holds `&'static Intrinsic`, so each arrangement that occurs is made once, and kept.

use super::signature::Presence;
use super::{Function, Intrinsic};
use crate::diagnostic::{Diagnostic, Result};
use crate::dialect::{Dialect, Extension};
use crate::types::Type;
use std::collections::HashMap;
use std::sync::{LazyLock, Mutex, PoisonError};

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Arrangement {
    pub(super) gaps: Gaps,
    /// The value of the KIND argument.
    pub(super) kind: Option<u8>,
    /// The arguments that are written with keywords, in the order written.
    keyworded: Vec<Slot>,
}

/// One written argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Slot {
    Operand(usize),
    Kind,
}

/// A bit for each dummy argument that is left out though a later one is given.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Gaps(u8);

/// Which of the written arguments is which (F2018 15.5.2.1).
pub(crate) struct Association {
    pub(crate) intrinsic: &'static Intrinsic,
    /// The place, among the written arguments, of each operand.
    pub(crate) operands: Vec<usize>,
    /// That of KIND.
    pub(crate) kind: Option<usize>,
}

impl Gaps {
    fn has(self, position: usize) -> bool {
        position < 8 && self.0 >> position & 1 == 1
    }

    /// The position of the dummy argument that an operand is given for.
    pub(super) fn position_of(self, index: usize) -> usize {
        if self.0 == 0 { index } else { (0..).filter(|&position| !self.has(position)).nth(index).unwrap_or(index) }
    }

    /// The index of the operand that would be given for a dummy argument.
    pub(super) fn index_of(self, position: usize) -> Option<usize> {
        (!self.has(position)).then(|| (0..position).filter(|&earlier| !self.has(earlier)).count())
    }
}

impl Intrinsic {
    /// The reference to a name that gives just these dummy arguments, and perhaps a KIND. Its operands stand in the
    /// order of the dummies. `None` if the name has no such form.
    pub fn given(name: &str, keywords: &[&str], kind: Option<u8>) -> Option<&'static Intrinsic> {
        let keywords: Vec<Option<&str>> = keywords.iter().copied().map(Some).collect();
        super::TABLE.iter().filter(|bare| bare.name() == name).find_map(|bare| {
            let association = bare.associate(&keywords, &[]).ok()?;
            let is_whole = association.kind.is_none() && keywords.len() >= bare.arity().0;
            let arrangement = Arrangement { gaps: association.intrinsic.arrangement.gaps, kind, keyworded: Vec::new() };
            (is_whole && (kind.is_none() || bare.name.takes_kind)).then(|| bare.arranged(arrangement))
        })
    }

    /// The keyword of the dummy argument that the operand at this index is given for.
    pub fn keyword_of(&self, index: usize) -> String {
        self.keyword(self.arrangement.gaps.position_of(index))
    }

    /// The same reference, which has `count` operands, without the one at this index. `None` unless that is optional.
    pub fn without_operand(&self, index: usize, count: usize) -> Option<&'static Intrinsic> {
        let own = &self.arrangement;
        if index >= count || count == 1 || count > self.arity_in(Dialect::F2018).1 || !self.dummy(index).is_optional() {
            return None;
        }
        let kept: Vec<usize> = (0..count).filter(|&other| other != index).map(|at| own.gaps.position_of(at)).collect();
        let renumbered = own.keyworded.iter().filter(|&&slot| slot != Slot::Operand(index)).map(|&slot| match slot {
            Slot::Operand(later) if later > index => Slot::Operand(later - 1),
            Slot::Operand(_) | Slot::Kind => slot,
        });
        let absent = (0..kept[count - 2]).filter(|position| !kept.contains(position));
        let gaps = Gaps(absent.map(|position| 1 << position).sum());
        Some(self.arranged(Arrangement { gaps, kind: own.kind, keyworded: renumbered.collect() }))
    }

    /// The kind number that its KIND argument gives, if it has one.
    pub fn kind(&self) -> Option<u8> {
        self.arrangement.kind
    }

    /// The bare name: no KIND, no keyword, and no argument left out before another.
    pub fn plain(&self) -> &'static Intrinsic {
        self.arranged(Arrangement::default())
    }

    /// The same reference without its keywords, and without its KIND, as far as it has them.
    pub fn simpler(&self) -> Vec<&'static Intrinsic> {
        let own = &self.arrangement;
        let others = [Arrangement { keyworded: Vec::new(), ..own.clone() }, Arrangement { kind: None, ..own.clone() }];
        others.into_iter().filter(|other| other != own).map(|other| self.arranged(other)).collect()
    }

    /// The name with each KIND that it may be given, and with each choice of optional arguments to leave out before
    /// a later one. The bare name comes first.
    pub fn variants(&self, dialect: Dialect) -> Vec<&'static Intrinsic> {
        if !dialect.has(Extension::Fortran2018) {
            return vec![self.plain()];
        }
        let dummies = self.definition.arguments;
        let may_skip = |position: usize| dummies[position].is_optional();
        let patterns = (0..1 << (dummies.len() - 1))
            .map(Gaps)
            .filter(|gaps| (0..dummies.len()).all(|position| !gaps.has(position) || may_skip(position)));
        // A kind that the result's type lacks is refused by the type rules.
        let kinds = [1, 2, 4, 8, 16].map(Some).into_iter().filter(|_| self.name.takes_kind);
        let kinds: Vec<Option<u8>> = std::iter::once(None).chain(kinds).collect();
        let arrangements =
            patterns.flat_map(|gaps| kinds.iter().map(move |&kind| Arrangement { gaps, kind, keyworded: Vec::new() }));
        arrangements.map(|arrangement| self.arranged(arrangement)).collect()
    }

    /// The same reference, with keywords on its last arguments, which are written in this order. Of a reference with
    /// `operands` operands, KIND is the argument numbered `operands`. A dialect without keywords gets none.
    pub fn with_keywords(&self, dialect: Dialect, operands: usize, order: &[usize]) -> &'static Intrinsic {
        let slots = order.iter().map(|&index| if index < operands { Slot::Operand(index) } else { Slot::Kind });
        // gfortran's own names have keywords that its manual and its source do not agree on.
        let is_standard = self.name.extension.is_none_or(|extension| extension == Extension::Fortran2018);
        let keyworded = slots.filter(|_| is_standard && dialect.has(Extension::Fortran2018)).collect();
        self.arranged(Arrangement { keyworded, ..self.arrangement.clone() })
    }

    /// The same reference with a KIND argument of this value.
    pub(crate) fn with_kind(&self, number: i64) -> Result<&'static Intrinsic> {
        let kind = u8::try_from(number).map_err(|_| match number {
            ..0 => Diagnostic::new(self.later_clause(), format!("no processor has a kind numbered {number}")),
            _ => Diagnostic::lacking(&format!("a kind numbered {number}")),
        })?;
        Ok(self.arranged(Arrangement { kind: Some(kind), ..self.arrangement.clone() }))
    }

    /// The type that the KIND argument, if there is one, makes of the usual result.
    pub(super) fn kinded(&self, usual: Type) -> Result<Type> {
        let Some(kind) = self.arrangement.kind else { return Ok(usual) };
        // Kind numbers are the processor's, so none is invalid.
        usual.with_kind(kind).ok_or_else(|| Diagnostic::lacking(&format!("{}(KIND={kind})", usual.keyword())))
    }

    /// Matches written arguments, each with its keyword if it has one, to the dummy arguments. Their types tell
    /// the two forms of a function such as SUM apart.
    pub(crate) fn associate(&self, keywords: &[Option<&str>], types: &[Type]) -> Result<Association> {
        const CLAUSE: &str = "F2018 15.5.2.1";
        let name = self.name();
        let kind_position = self.name.takes_kind.then_some(self.definition.arguments.len());
        let is_bare_mask =
            |&place: &usize| keywords.get(place) == Some(&None) && types.get(place).is_some_and(|ty| ty.is_logical());
        let dropped = self.overloaded_position().filter(is_bare_mask);
        let form = self.form(dropped);
        // Each argument as the position of its dummy, and its own place.
        let mut given: Vec<(usize, usize)> = Vec::new();
        for (place, keyword) in keywords.iter().enumerate() {
            let position = match keyword {
                None if place > 0 && keywords[place - 1].is_some() => {
                    return Err(Diagnostic::new("F2018 15.5.1", "an argument after a keyword needs a keyword too"));
                }
                None if (kind_position.is_some() || dropped.is_some()) && place >= form.len() => {
                    return Err(Diagnostic::new(CLAUSE, format!("{name} is given too many arguments")));
                }
                None => Some(form.get(place).copied().unwrap_or(place)),
                Some("KIND") => kind_position,
                Some(keyword) => self.position_of(keyword).filter(|&position| Some(position) != dropped),
            };
            let unknown = || Diagnostic::new(CLAUSE, format!("{name} has no argument {}", keyword.unwrap_or_default()));
            given.push((position.ok_or_else(unknown)?, place));
        }
        given.sort_unstable();
        if let Some(pair) = given.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            let keyword = keywords[pair[1].1].unwrap_or_default();
            return Err(Diagnostic::new(CLAUSE, format!("the argument {keyword} of {name} is given twice")));
        }
        let kind = given.pop_if(|last| Some(last.0) == kind_position).map(|last| last.1);
        let mut gaps = Gaps::default();
        for (position, dummy) in self.definition.arguments.iter().enumerate() {
            let is_given = given.iter().any(|argument| argument.0 == position);
            if !is_given && given.last().is_some_and(|last| last.0 > position) {
                if !dummy.is_optional() {
                    return Err(Diagnostic::new(CLAUSE, format!("{name} needs its argument {}", dummy.keyword)));
                }
                gaps.0 |= 1 << position;
            }
        }
        let operands: Vec<usize> = given.into_iter().map(|argument| argument.1).collect();
        let slot = |place: usize| operands.iter().position(|&own| own == place).map_or(Slot::Kind, Slot::Operand);
        let keyworded = (0..keywords.len()).filter(|&place| keywords[place].is_some()).map(slot).collect();
        Ok(Association { intrinsic: self.arranged(Arrangement { gaps, kind: None, keyworded }), operands, kind })
    }

    /// The arguments of a reference with this many operands as they are written, each with its keyword if it has one.
    ///
    /// One that follows a gap or a keyword gets a keyword whether or not it had one, so that a reference stays valid
    /// when operands are taken from it.
    pub(crate) fn written(&self, operands: usize) -> Vec<(Option<String>, Slot)> {
        let Arrangement { gaps, kind, keyworded } = &self.arrangement;
        let mut slots: Vec<Slot> = (0..operands).map(Slot::Operand).chain(kind.map(|_| Slot::Kind)).collect();
        let position = |slot: Slot| match slot {
            Slot::Operand(index) => gaps.position_of(index),
            Slot::Kind => self.definition.arguments.len(),
        };
        let form = self.form(self.overloaded_position().filter(|&position| gaps.has(position)));
        let own_place = |slot: Slot| form.iter().position(|&listed| listed == position(slot)).unwrap_or(position(slot));
        slots.sort_by_key(|&slot| own_place(slot));
        let is_in_place = |&(place, &slot): &(usize, &Slot)| own_place(slot) == place && !keyworded.contains(&slot);
        let (bare, rest) = slots.split_at(slots.iter().enumerate().take_while(is_in_place).count());
        let mut rest = rest.to_vec();
        rest.sort_by_key(|slot| keyworded.iter().position(|listed| listed == slot));
        let keyword = |slot: Slot| if slot == Slot::Kind { "KIND".to_owned() } else { self.keyword(position(slot)) };
        bare.iter().map(|&slot| (None, slot)).chain(rest.into_iter().map(|slot| (Some(keyword(slot)), slot))).collect()
    }

    /// The position of the dummy argument that a second form of the function lacks.
    fn overloaded_position(&self) -> Option<usize> {
        self.definition.arguments.iter().position(|dummy| dummy.presence == Presence::Overloaded)
    }

    /// The positions of the dummy arguments but for one that is `dropped`, in the order in which they are written
    /// without keywords. KIND has the position after the last, wherever it is written.
    fn form(&self, dropped: Option<usize>) -> Vec<usize> {
        let dummies = self.definition.arguments;
        let before_kind = dummies.iter().take_while(|dummy| !dummy.follows_kind).count();
        let kind = self.name.takes_kind.then_some(dummies.len());
        (0..before_kind).chain(kind).chain(before_kind..dummies.len()).filter(|&own| Some(own) != dropped).collect()
    }

    /// The keyword of a dummy argument. Those that may be repeated are A1, A2, A3 and so on.
    pub(super) fn keyword(&self, position: usize) -> String {
        let dummy = self.definition.arguments.get(position);
        dummy.map_or_else(|| format!("A{}", position + 1), |dummy| dummy.keyword.to_owned())
    }

    fn position_of(&self, keyword: &str) -> Option<usize> {
        let listed = self.definition.arguments.iter().position(|dummy| dummy.keyword == keyword);
        let numbered = || keyword.strip_prefix('A')?.parse::<usize>().ok()?.checked_sub(1);
        let is_repeated = |&position: &usize| self.arity().1 == usize::MAX && self.keyword(position) == keyword;
        listed.or_else(|| numbered().filter(is_repeated))
    }

    /// This name with another arrangement.
    pub(super) fn arranged(&self, arrangement: Arrangement) -> &'static Intrinsic {
        type Key = (&'static str, Function, Arrangement);
        static KEPT: LazyLock<Mutex<HashMap<Key, &'static Intrinsic>>> = LazyLock::new(Mutex::default);
        let bare = &super::TABLE[self.row];
        if arrangement == bare.arrangement {
            return bare;
        }
        // Nothing here can panic half way, so a poisoned map is still whole.
        let mut kept = KEPT.lock().unwrap_or_else(PoisonError::into_inner);
        kept.entry((self.name(), self.function(), arrangement.clone()))
            .or_insert_with(|| Box::leak(Box::new(Intrinsic { arrangement, ..*bare })))
    }
}
