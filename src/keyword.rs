//! Choices that are named by one word in flags, links and saved lessons.

use std::fmt;

/// An enum whose every value has a word. The words are part of the stored formats: never change one.
pub trait Keyword: Copy + PartialEq + 'static {
    const ALL: &'static [Self];

    fn keyword(self) -> &'static str;

    fn from_keyword(word: &str) -> Result<Self, UnknownKeyword> {
        Self::ALL.iter().copied().find(|choice| choice.keyword().eq_ignore_ascii_case(word)).ok_or_else(|| {
            UnknownKeyword { word: word.to_owned(), known: Self::ALL.iter().map(|choice| choice.keyword()).collect() }
        })
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnknownKeyword {
    word: String,
    known: Vec<&'static str>,
}

impl fmt::Display for UnknownKeyword {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "“{}” is not one of {}", self.word, self.known.join(", "))
    }
}

impl std::error::Error for UnknownKeyword {}

/// Declares a [`Keyword`] enum that prints, parses and serialises as its words.
macro_rules! keywords {
    ($(#[$meta:meta])* $visibility:vis enum $name:ident { $($(#[$variant_meta:meta])* $variant:ident = $word:literal,)* }) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        $(#[$meta])*
        $visibility enum $name { $($(#[$variant_meta])* $variant,)* }

        impl $crate::keyword::Keyword for $name {
            const ALL: &'static [Self] = &[$(Self::$variant),*];

            fn keyword(self) -> &'static str {
                match self { $(Self::$variant => $word,)* }
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.write_str($crate::keyword::Keyword::keyword(*self))
            }
        }

        impl std::str::FromStr for $name {
            type Err = $crate::keyword::UnknownKeyword;

            fn from_str(word: &str) -> Result<Self, Self::Err> {
                $crate::keyword::Keyword::from_keyword(word)
            }
        }

        impl serde::Serialize for $name {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_str($crate::keyword::Keyword::keyword(*self))
            }
        }

        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                <String as serde::Deserialize>::deserialize(deserializer)?.parse().map_err(serde::de::Error::custom)
            }
        }
    };
}
pub(crate) use keywords;
