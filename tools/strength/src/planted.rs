//! Faults of the size that a port's author would name: a construct or a method that is missing or wrong.

use std::fmt;

use wren_spec::{Signature, spec};

/// Patterns of tokens to refuse, each with the construct that is lost.
const SYNTAX: &[(&str, &str)] = &[
    ("while", "while"),
    ("else", "else"),
    ("break", "break"),
    ("continue", "continue"),
    ("super", "super"),
    ("this", "this"),
    ("static", "static"),
    ("return", "return"),
    ("as", "import-as"),
    ("#", "attribute"),
    ("[?]", "a ? b : c"),
    ("&&", "a && b"),
    ("||", "a || b"),
    ("...", "a...b"),
    ("%", "a % b"),
    ("<<", "a << b"),
    ("<=", "a <= b"),
    ("!=", "a != b"),
    ("~", "~a"),
    ("0x*", "hex-number"),
    ("__*", "static-field"),
    ("\"\"\"*", "raw-string"),
    ("\"*%(", "interpolation"),
    ("\"*\\u*", "unicode-escape"),
    ("\"*\\x*", "byte-escape"),
];

pub(crate) enum Planted {
    /// Each has the same message.
    Syntax(&'static str, &'static str),
    Missing(&'static Signature),
    /// It gives a wrong result, or crashes: always, or only for some values.
    Spoiled {
        method: &'static Signature,
        crashes: bool,
        is_partial: bool,
    },
}

/// So many faults, with as many of each kind.
pub(crate) fn draw(seed: u64, count: usize) -> Vec<Planted> {
    // Without these, nearly every test would fail or never end.
    let is_vital = |method: &Signature| {
        let is_text = method.signature == "toString" && ["Num", "String", "Bool"].contains(&method.class);
        is_text || method.class == "System" || method.signature.starts_with("iterat")
    };
    let is_core = |method: &Signature| {
        let is_helper = method.class.ends_with("Sequence") && method.class != "Sequence";
        !is_helper && !["Meta", "Random", "ClassAttributes"].contains(&method.class) && method.arguments.len() < 3
    };
    let mut methods: Vec<_> = spec().signatures().iter().filter(|it| is_core(it) && !is_vital(it)).collect();
    let (mut syntax, mut dice) = (SYNTAX.to_vec(), fastrand::Rng::with_seed(seed));
    dice.shuffle(&mut methods);
    dice.shuffle(&mut syntax);
    let fault = |(index, method): (usize, _)| match index % 4 {
        0 => Planted::Syntax(syntax[index / 4].0, syntax[index / 4].1),
        1 => Planted::Missing(method),
        kind => Planted::Spoiled { method, crashes: kind == 3, is_partial: index / 4 % 3 == 2 },
    };
    methods.into_iter().take(count.min(4 * SYNTAX.len())).enumerate().map(fault).collect()
}

/// The environment in which the build of `c/planted.c` has these faults.
pub(crate) fn environment(faults: &[Planted]) -> [(&'static str, String); 2] {
    let (mut refused, mut planted) = (String::new(), String::new());
    for (index, fault) in faults.iter().enumerate() {
        let (method, spoiling) = match *fault {
            Planted::Syntax(pattern, _) => {
                refused += &format!("{pattern} ");
                continue;
            }
            Planted::Missing(method) => (method, None),
            Planted::Spoiled { method, crashes, is_partial } => (method, Some((crashes, is_partial))),
        };
        let Signature { class, is_static, signature, arguments, .. } = method;
        let call = |names: &[&str]| format!("sound{index}_({})", names[..arguments.len()].join(","));
        let (alias, call) = (call(&["_", "_"]), call(&["a", "b"]));
        let wrapper = spoiling.map_or_else(String::new, |(crashes, is_partial)| {
            let decider = if !is_partial {
                "null"
            } else if arguments.is_empty() {
                "this"
            } else {
                "a"
            };
            let result = if crashes { "null" } else { &call };
            format!("{call} {{ System.strikes_({decider}) ? System.spoil_({result}, {crashes}) : {call} }}")
        });
        planted += &format!(
            "{{\nclass Donor {{\n{wrapper}\n}}\nSystem.replace_({class}, {is_static}, \"{}\", \"{alias}\", Donor)\n}}\n",
            signature.replace('%', "\\%")
        );
    }
    [("REFUSED", refused), ("PLANTED", planted)]
}

impl Planted {
    /// Whether a cause that blames this thing names this fault.
    pub(crate) fn is_named_by(&self, thing: &str) -> bool {
        match self {
            Self::Syntax(_, construct) => thing == *construct,
            Self::Missing(method) | Self::Spoiled { method, .. } => thing == name(method),
        }
    }
}

fn name(method: &Signature) -> String {
    format!("{}.{}", method.class, method.signature)
}

impl fmt::Display for Planted {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&match *self {
            Self::Syntax(_, construct) => format!("no `{construct}`"),
            Self::Missing(method) => format!("no `{}`", name(method)),
            Self::Spoiled { method, crashes, is_partial } => {
                let (verb, when) =
                    (if crashes { "crashes" } else { "is wrong" }, if is_partial { " at times" } else { "" });
                format!("`{}` {verb}{when}", name(method))
            }
        })
    }
}
