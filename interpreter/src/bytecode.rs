//! The instructions of the register machine, and the tables that they refer to.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::value::{Handle, Kind, Object, Value};

/// The most parameters or arguments in one list.
pub(crate) const MAX_ARITY: usize = 16;

/// A slot in the running call's part of the stack. Register 0 holds the receiver, and parameters follow it.
pub(crate) type Register = u16;

/// A distance in instructions, counted from the one after the jump.
pub(crate) type Offset = i32;

/// An interned method signature, such as `insert(_,_)`: an index into every class's method table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Signature(pub u32);

/// One instruction.
///
/// In Wren every operator is a method call, and that is how each is compiled. Ahead of the commonest calls stands a
/// *shortcut*: it does the work itself and skips the call if the operands are of a built-in class, whose methods no
/// script can change, and otherwise does nothing. Removing every shortcut would change only the speed.
#[derive(Clone, Copy, Debug)]
#[rustfmt::skip]
pub(crate) enum Op {
    Load { to: Register, value: Value },
    Move { to: Register, from: Register },
    GetGlobal { to: Register, slot: u32 },
    SetGlobal { slot: u32, from: Register },
    /// Fields are numbered within the class that declares them; the running call knows how many are inherited.
    GetField { to: Register, instance: Register, field: u8 },
    SetField { instance: Register, field: u8, from: Register },
    GetCapture { to: Register, index: u32 },
    /// Replaces a variable's value with a cell that holds it, so that closures can share the variable.
    NewCell { variable: Register },
    GetCell { to: Register, cell: Register },
    /// `GetCapture` and then `GetCell`, which is how a static field or a shared variable from outside is read.
    GetCapturedCell { to: Register, index: u32 },
    SetCell { cell: Register, from: Register },

    NewClosure { to: Register, function: Handle<Function> },
    NewList { to: Register, capacity: u32 },
    Append { list: Register, element: Register },
    NewMap { to: Register },
    Insert { map: Register, key: Register, value: Register },

    Jump { offset: Offset },
    /// Jumps if the condition's truth equals `when`.
    JumpIf { condition: Register, when: bool, offset: Offset },
    /// A backward jump, and so a place to check the limits.
    Loop { offset: Offset },
    Call(Call),
    Return { from: Register },
    /// Runs one of the function's [`Directive`]s.
    Directive { register: Register, index: u32 },
    /// What lies outside a function's instructions. To reach it is a bug.
    Outside,

    // The rest are the shortcuts.
    Add { to: Register, left: Register, right: Register },
    Subtract { to: Register, left: Register, right: Register },
    Multiply { to: Register, left: Register, right: Register },
    Divide { to: Register, left: Register, right: Register },
    GetElement { to: Register, list: Register, index: Register },
    AddElement { to: Register, list: Register, from: Register },
    Not { to: Register, operand: Register },
    Join { to: Register, list: Register },
    AddNumber { to: Register, left: Register, right: f64 },
    MultiplyNumber { to: Register, left: Register, right: f64 },
    SetElement { to: Register, list: Register, index: Register, from: Register },
    JumpIfOrdered { left: Register, right: Register, orders: Orders, offset: Offset },
    JumpIfEqual { left: Register, right: Register, when: bool, offset: Offset },
    JumpIfOrderedNumber { left: Register, right: f64, orders: Orders, offset: Offset },
    JumpIfEqualConstant { left: Register, right: Value, when: bool, offset: Offset },
    /// One step of a `for` loop, which jumps either way. The iterator and the loop variable follow `sequence`.
    Iterate { sequence: Register, body: Offset, exit: Offset },
}

const _: () = assert!(size_of::<Op>() == 16);

/// A kind of instruction that a shortcut can skip.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Skipped {
    Load,
    Move,
    Call,
    JumpIf,
}

impl Op {
    /// The instructions after a shortcut whose work it does. The compiler checks that these follow, and the VM skips them.
    #[inline(always)]
    pub(crate) fn stands_for(&self) -> &'static [Skipped] {
        use Skipped::{Call, JumpIf, Load, Move};
        match self {
            Op::Add { .. } | Op::Subtract { .. } | Op::Multiply { .. } | Op::Divide { .. } => &[Call],
            Op::GetElement { .. } | Op::AddElement { .. } | Op::Not { .. } | Op::Join { .. } => &[Call],
            Op::AddNumber { .. } | Op::MultiplyNumber { .. } => &[Load, Call],
            Op::SetElement { .. } => &[Move, Call],
            Op::JumpIfOrdered { .. } | Op::JumpIfEqual { .. } => &[Call, JumpIf],
            Op::JumpIfOrderedNumber { .. } | Op::JumpIfEqualConstant { .. } => &[Load, Call, JumpIf],
            _ => &[],
        }
    }

    pub(crate) fn is(&self, kind: Skipped) -> bool {
        matches!(
            (self, kind),
            (Op::Load { .. }, Skipped::Load)
                | (Op::Move { .. }, Skipped::Move)
                | (Op::Call(_), Skipped::Call)
                | (Op::JumpIf { .. }, Skipped::JumpIf)
        )
    }
}

/// A method call. The callee's registers begin at `window`, with the receiver and then the arguments. The call itself
/// copies the first and the last of these there, so most calls need no `Move` before them.
// Packing leaves room for the instruction's tag.
#[derive(Clone, Copy, Debug)]
#[repr(Rust, packed(2))]
pub(crate) struct Call {
    pub to: Register,
    pub receiver: Register,
    /// The last argument, or without any, the receiver again.
    pub last: Register,
    pub window: Register,
    pub arguments: u8,
    /// Whether the method is looked up in the superclass of the class that the running code was written in.
    pub is_super: bool,
    pub signature: Signature,
}

/// A set of the ways in which two numbers can compare.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Orders(u8);

impl Orders {
    pub(crate) const LESS: Orders = Orders(0b001);
    pub(crate) const GREATER: Orders = Orders(0b100);

    pub(crate) fn complement(self) -> Orders {
        Orders(self.0 ^ 0b111)
    }

    /// Whether the two compare in one of these ways, or `None` if either is NaN.
    pub(crate) fn hold(self, left: f64, right: f64) -> Option<bool> {
        let order = if left < right {
            0b001
        } else if left > right {
            0b100
        } else if left == right {
            0b010
        } else {
            return None;
        };
        Some(self.0 & order != 0)
    }
}

/// The compiled form of a method, a block or a module's body. It is collected like any object.
#[derive(Clone, Debug, Default)]
pub(crate) struct Function {
    /// What a stack trace calls it.
    pub name: String,
    pub module: u32,
    pub ops: Box<[Op]>,
    /// The source line of each instruction.
    pub lines: Box<[u32]>,
    /// Each is shared, so that the VM can hold one while carrying it out adds to the program.
    pub directives: Vec<Arc<Directive>>,
    /// The module that each name in its `import` statements last led to.
    pub imports: FxHashMap<String, u32>,
    pub registers: u16,
    pub arity: u8,
    /// Where the code that makes a closure of it finds each variable that it captures.
    pub captures: Vec<Capture>,
    /// The line on which it ends, if it is a constructor.
    pub constructor_end: Option<u32>,
}

impl Object for Function {
    const KIND: Kind = Kind::Function;
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Capture {
    Register(Register),
    Captured(u32),
}

/// The steps of `class`, `import` and tracing: too rare and too bulky to be instructions.
#[derive(Clone, Debug)]
pub(crate) enum Directive {
    /// Replaces the superclass in the register with a new subclass of it.
    Class { name: String, fields: usize, is_foreign: bool },
    /// Adds a method to the class in the register. A foreign method has no function.
    Method { signature: Signature, role: Role, function: Option<Handle<Function>> },
    /// Gives the class in the register the attributes in the next one.
    Attributes,
    /// Runs a module, unless it has been imported before, in a window that starts at the register.
    Import { module: String },
    /// Copies an imported module's variable to the register.
    ImportVariable { module: String, variable: String },
    /// Tells the VM's tracer of the call, or the test of a condition, that follows.
    Trace { is_written: bool },
}

/// How a method is reached.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Role {
    Instance,
    Static,
    /// An instance method `init name(…)`, for `super` to call, and also a static method of this signature that
    /// runs it on a new instance.
    Constructor(Signature),
}
