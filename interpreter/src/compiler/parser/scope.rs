//! What a name means, and the limits on what one function may hold.

use rustc_hash::FxHashSet;

use super::{MAX_NAME_LENGTH, Parser, TokenRef, error_at, require};
use crate::compiler::Compiled;
use crate::compiler::ast::{Expression, Local, LocalId, Place, Statement};
use crate::value::Value;

const MAX_LOCALS: usize = 255;
const MAX_CONSTANTS: usize = 1 << 16;
const MAX_MODULE_VARIABLES: usize = 1 << 16;
/// C Wren cannot jump over more bytes of its code than this.
const MAX_JUMP_WEIGHT: usize = 65_535;
/// The bytes that a constant or a call takes in C Wren's code.
pub(super) const OPERATION_WEIGHT: usize = 3;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum FunctionKind {
    Module,
    Block,
    Method,
    Constructor,
}

pub(super) struct FunctionScope<'a> {
    pub kind: FunctionKind,
    /// The local variables in scope, oldest first. The first is the receiver.
    pub locals: Vec<(&'a str, LocalId)>,
    /// Where in `locals` each open block starts.
    block_starts: Vec<usize>,
    pub open_loops: usize,
    literals: FxHashSet<Value>,
    other_constants: usize,
    /// A lower bound on the size of its code so far, in C Wren.
    pub weight: usize,
}

pub(super) fn is_lower_case(name: &str) -> bool {
    name.starts_with(|first: char| first.is_ascii_lowercase())
}

// Spec: limits.variable-name, limits.method-name
pub(super) fn check_length(name: TokenRef) -> Compiled<()> {
    let fits = name.text.len() <= MAX_NAME_LENGTH;
    require(fits, name, format_args!("A name may have at most {MAX_NAME_LENGTH} characters."))
}

impl<'a> Parser<'a> {
    pub(super) fn function(&mut self) -> &mut FunctionScope<'a> {
        self.functions.last_mut().expect("the module is a function too")
    }

    /// Starts a function, and gives the variable for its receiver.
    pub(super) fn enter_function(&mut self, kind: FunctionKind) -> LocalId {
        let receiver = self.locals.len();
        self.locals.push(Local { depth: self.functions.len(), ..Local::default() });
        let has_this = matches!(kind, FunctionKind::Method | FunctionKind::Constructor);
        self.functions.push(FunctionScope {
            kind,
            locals: vec![(if has_this { "this" } else { "" }, receiver)],
            block_starts: if kind == FunctionKind::Module { Vec::new() } else { vec![0] },
            open_loops: 0,
            literals: FxHashSet::default(),
            other_constants: 0,
            weight: 0,
        });
        receiver
    }

    // Spec: variables.scope, variables.shadow
    pub(super) fn in_block<T>(&mut self, parse: impl FnOnce(&mut Self) -> Compiled<T>) -> Compiled<T> {
        let start = self.function().locals.len();
        self.function().block_starts.push(start);
        let result = parse(self)?;
        self.function().block_starts.pop();
        self.function().locals.truncate(start);
        Ok(result)
    }

    /// Adds a local variable to the innermost block of the function at `depth`.
    // Spec: limits.locals
    pub(super) fn add_local(&mut self, name: &'a str, depth: usize) -> Compiled<LocalId> {
        let fits = self.functions[depth].locals.len() <= MAX_LOCALS;
        require(fits, self.previous(), format_args!("At most {MAX_LOCALS} local variables may be in scope."))?;
        self.functions[depth].locals.push((name, self.locals.len()));
        self.locals.push(Local { depth, ..Local::default() });
        Ok(self.locals.len() - 1)
    }

    /// Looks for a local variable in the innermost block of the function at `depth`.
    pub(super) fn find_in_block(&self, name: &str, depth: usize) -> Option<LocalId> {
        let function = &self.functions[depth];
        function.locals[*function.block_starts.last()?..].iter().find(|local| local.0 == name).map(|local| local.1)
    }

    // Spec: variables.duplicate.local, variables.duplicate.parameter
    pub(super) fn declare_local(&mut self, name: TokenRef<'a>) -> Compiled<LocalId> {
        check_length(name)?;
        let depth = self.functions.len() - 1;
        require(self.find_in_block(name.text, depth).is_none(), name, "This block already declares this name.")?;
        self.add_local(name.text, depth)
    }

    /// Declares a module variable at the top level, and a local variable anywhere else.
    // Spec: variables.duplicate, variables.forward.lower-case
    pub(super) fn declare(&mut self, name: TokenRef<'a>) -> Compiled<Place> {
        if !self.function().block_starts.is_empty() {
            return Ok(Place::Local(self.declare_local(name)?));
        }
        check_length(name)?;
        match self.new_globals.get(name.text) {
            Some(Some(first_use)) if is_lower_case(name.text) => {
                let reason = format!("This variable is used on line {}, before its declaration.", first_use.line);
                return Err(error_at(name, &reason));
            }
            Some(Some(_)) => {}
            _ => require(self.find_global(name.text).is_none(), name, "This module already declares this name.")?,
        }
        self.add_global(name, None)
    }

    /// Declares a variable, and gives the statement that gives it its first value.
    pub(super) fn define(&mut self, name: TokenRef<'a>, value: Expression) -> Compiled<Statement> {
        Ok(match self.declare(name)? {
            Place::Local(local) => Statement::Declare(local, value),
            global => Statement::Expression(Expression::Assign(global, Box::new(value))),
        })
    }

    /// Looks outward for a local variable, as far as the nearest method.
    // Spec: classes.scope.no-enclosing-locals
    pub(super) fn find_local(&mut self, name: &str) -> Option<LocalId> {
        let outermost = self.functions.iter().rposition(|function| function.kind != FunctionKind::Block)?;
        let mut visible = self.functions[outermost..].iter().flat_map(|function| &function.locals);
        let &(_, local) = visible.rfind(|local| local.0 == name)?;
        self.locals[local].is_captured |= self.locals[local].depth + 1 < self.functions.len();
        Some(local)
    }

    /// The module variable of this name. It may be declared later, so an unknown one is no mistake yet.
    // Spec: variables.forward
    pub(super) fn global(&mut self, name: TokenRef<'a>) -> Compiled<Place> {
        self.find_global(name.text).map_or_else(|| self.add_global(name, Some(name)), |slot| Ok(Place::Global(slot)))
    }

    fn find_global(&self, name: &str) -> Option<u32> {
        let new_slot = || Some((self.program.globals.len() + self.new_globals.get_index_of(name)?) as u32);
        self.program.module(self.source.module).1.variables.get(name).copied().or_else(new_slot)
    }

    // Spec: limits.module-variables
    fn add_global(&mut self, name: TokenRef<'a>, first_use: Option<TokenRef<'a>>) -> Compiled<Place> {
        let (index, _) = self.new_globals.insert_full(name.text, first_use);
        let fits = self.program.module(self.source.module).1.variables.len() + index < MAX_MODULE_VARIABLES;
        require(fits, name, format_args!("A module may have at most {MAX_MODULE_VARIABLES} variables."))?;
        Ok(Place::Global((self.program.globals.len() + index) as u32))
    }

    /// Counts a number or string toward the limit on constants, or with `None`, a function.
    // Spec: limits.constants
    pub(super) fn count_constant(&mut self, literal: Option<Value>) -> Compiled<()> {
        let function = self.function();
        function.weight += OPERATION_WEIGHT;
        match literal {
            Some(value) => _ = function.literals.insert(value),
            None => function.other_constants += 1,
        }
        let fits = function.literals.len() + function.other_constants <= MAX_CONSTANTS;
        require(fits, self.previous(), format_args!("A function may have at most {MAX_CONSTANTS} constants."))
    }

    /// Parses a branch or a loop's body. Nothing here needs to limit their size, but a drop-in replacement does.
    // Spec: limits.jumps
    pub(super) fn jumped_over(&mut self) -> Compiled<Statement> {
        let weight_before = self.function().weight;
        let statement = self.statement()?;
        let fits = self.function().weight - weight_before <= MAX_JUMP_WEIGHT;
        let reason = format_args!("A branch or a loop may have at most {MAX_JUMP_WEIGHT} bytes of code.");
        require(fits, self.previous(), reason).map(|()| statement)
    }
}
