//! The kind of each diagnostic, which programs match on.

use pivotlab::DiagnosticKind::{self, *};
use pivotlab::formats::decode;
use pivotlab::read;

const MPS: &str = "NAME\nROWS\n N z\n L c\nCOLUMNS\n x z 1 c 1\n";

#[test]
fn a_fault_has_the_kind_of_its_cause() {
    let cases: &[(&str, DiagnosticKind)] = &[
        ("max x1 + ... + x2001", TooLarge),
        (&format!("Maximize\n x\nSubject To\n{}End", " x <= 1\n".repeat(1001)), TooLarge),
        ("max x; x + ) <= 4", Syntax),
        ("max x; x <=", Incomplete),
        ("max x + y; x + y 4", MissingRelation),
        ("x + y <= 4", MissingObjective),
        (",x,y,,RHS\nwood,1,2,<=,4", MissingObjective),
        ("max x; 3 <= 4", NoVariables),
        ("max x; x <= 1/0", InvalidNumber),
        ("max x; t*x <= 4; parameter t", InvalidParameter),
        (&format!("{MPS} x d 1\nENDATA"), UnknownName),
        ("max x; min y; x + y <= 4", Duplicate),
        ("max x; x <= 4; x free; x >= 0", Contradiction),
        ("max x; x <= 1,500", Ambiguous),
        ("max x + y; x * y <= 4", NotLinear),
        (&format!("{MPS}QUADOBJ\n x x 1\nENDATA"), NotLinear),
        ("max x; x != 4", Unsupported),
        ("max: x + y; c: x + y <= 4; sec x;", Unsupported),
    ];
    for (text, kind) in cases {
        assert_eq!(read(text).unwrap_err().faults[0].kind, *kind, "{text}");
    }
    assert_eq!(decode(b"%PDF-1.7", &|_, _| String::new()).unwrap_err().kind, NotText);
}

#[test]
fn a_note_has_the_kind_of_its_cause() {
    let cases: &[(&str, &[DiagnosticKind])] = &[
        ("max x; x <= 4", &[BoundAssumed]),
        ("max x; x £ 4; x >= 0", &[Repaired]),
        ("max x; x < 4; x >= 0", &[Rewritten]),
        ("max x; x <= 40,000; x >= 0", &[Ambiguous]),
        ("max x; x <= 4; x >= 0; x integer", &[]),
        ("max x; x <= 4; x, y >= 0", &[UnusedVariable]),
        ("A small farm problem\nmax x; x <= 4; x >= 0", &[Ignored]),
        ("2x + y; c: x + y <= 4;", &[FormatDetected, SenseAssumed]),
        ("max: 2x 3y; c: x + y <= 4;", &[FormatDetected, PlusAssumed]),
        (MPS, &[FormatDetected, Incomplete]),
    ];
    for (text, kinds) in cases {
        assert_eq!(Vec::from_iter(read(text).unwrap().notes.iter().map(|note| note.kind)), *kinds, "{text}");
    }
}
