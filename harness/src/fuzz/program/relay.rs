//! Writes out a relay: a few fibers that call, try, transfer to and abort one another.
//!
//! Whether such a step is specified depends on the state of every fiber, so this follows those states and leaves out
//! each step that is not, or that would end the program. Any list of steps is then safe, however it is shrunk.

use super::layout::braces;
use super::{Form, Node};

const NAMES: [&str; 4] = ["main", "first", "second", "third"];
const MAIN: usize = 0;

/// How many fibers a step can name, counting the main one.
pub(crate) const RELAY_FIBERS: usize = NAMES.len();

/// What the running fiber does next, and to which fiber.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Step {
    Call(usize),
    Try(usize),
    Transfer(usize),
    TransferError(usize),
    Inspect(usize),
    Yield,
    Return,
    Abort,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum State {
    #[default]
    New,
    Started,
    Finished,
    /// Finished, and since then refused a call. The message of a second refusal is unspecified.
    Refused,
    Aborted,
}

#[derive(Clone, Copy, Default)]
struct Fiber {
    state: State,
    caller: Option<usize>,
    is_tried: bool,
    is_mentioned: bool,
}

#[derive(Clone, Copy, Default)]
struct Relay {
    fibers: [Fiber; RELAY_FIBERS],
    running: usize,
}

/// The statements for the main fiber that perform these steps and end with it running again.
pub(super) fn statements(steps: &[Node]) -> Vec<String> {
    let mut relay = Relay::default();
    relay.enter(MAIN);
    let mut bodies: [Vec<String>; RELAY_FIBERS] = Default::default();
    for (value, node) in steps.iter().enumerate() {
        let mut next = relay;
        if let Form::Step(step) = node.form
            && let Some(statement) = next.perform(step, value)
        {
            bodies[relay.running].push(statement);
            relay = next;
        }
    }
    if relay.running != MAIN {
        bodies[relay.running].push(format!("{}.transfer()", relay.mention(MAIN)));
    }

    let others = || (1..RELAY_FIBERS).filter(|&index| relay.fibers[index].is_mentioned);
    let mut statements = Vec::from_iter(relay.fibers[MAIN].is_mentioned.then(|| "var main = Fiber.current".to_owned()));
    statements.extend(others().map(|index| format!("var {}", NAMES[index])));
    statements.extend(others().map(|index| format!("{} = Fiber.new {}", NAMES[index], braces("", &bodies[index]))));
    statements.append(&mut bodies[MAIN]);
    statements
}

impl Relay {
    /// The statement for a step, or `None` if it must be left out, along with its effect on `self`.
    fn perform(&mut self, step: Step, value: usize) -> Option<String> {
        let expression = match step {
            Step::Call(target) => self.call(target, "call", value)?,
            Step::Try(target) => self.call(target, "try", value)?,
            Step::Transfer(target) if target == self.running => return None,
            Step::Transfer(target) => {
                let transfer = format!("{}.transfer({value})", self.mention(target));
                if self.is_done(target) { caught(&transfer) } else { self.enter(target).map(|()| transfer)? }
            }
            Step::TransferError(target) if target == self.running => return None,
            Step::TransferError(target) => {
                self.abort(target)?;
                format!("{}.transferError(\"error {value}\")", self.mention(target))
            }
            Step::Inspect(target) => format!("[{0}.isDone, {0}.error, {0} == Fiber.current]", self.mention(target)),
            Step::Yield => self.leave(State::Started).map(|()| format!("Fiber.yield({value})"))?,
            Step::Return => return self.leave(State::Finished).map(|()| format!("return {value}")),
            Step::Abort => return self.abort(self.running).map(|()| format!("Fiber.abort(\"error {value}\")")),
        };
        Some(format!("System.print({expression})"))
    }

    fn mention(&mut self, index: usize) -> &'static str {
        self.fibers[index].is_mentioned = true;
        NAMES[index]
    }

    fn is_done(&self, index: usize) -> bool {
        !matches!(self.fibers[index].state, State::New | State::Started)
    }

    fn enter(&mut self, index: usize) -> Option<()> {
        (!self.is_done(index)).then(|| {
            self.fibers[index].state = State::Started;
            self.running = index;
        })
    }

    fn call(&mut self, target: usize, method: &str, value: usize) -> Option<String> {
        let call = format!("{}.{method}({value})", self.mention(target));
        let is_waiting = std::iter::successors(Some(self.running), |&at| self.fibers[at].caller).any(|at| at == target);
        let fiber = &mut self.fibers[target];
        match fiber.state {
            State::Refused => return None,
            State::Finished => fiber.state = State::Refused,
            State::Aborted => {}
            _ if target == MAIN || fiber.caller.is_some() => {}
            _ if is_waiting => return None,
            _ => {
                (fiber.caller, fiber.is_tried) = (Some(self.running), method == "try");
                return self.enter(target).map(|()| call);
            }
        }
        Some(caught(&call))
    }

    fn leave(&mut self, state: State) -> Option<()> {
        let fiber = &mut self.fibers[self.running];
        (fiber.state, fiber.is_tried) = (state, false);
        let caller = fiber.caller.take()?;
        self.enter(caller)
    }

    fn abort(&mut self, index: usize) -> Option<()> {
        let fiber = &mut self.fibers[index];
        let caller = fiber.caller.take().filter(|_| fiber.state == State::Started)?;
        fiber.state = State::Aborted;
        if fiber.is_tried { self.enter(caller) } else { self.abort(caller) }
    }
}

/// An expression that gives the error with which `call` is refused.
fn caught(call: &str) -> String {
    format!("Fiber.new {{ {call} }}.try()")
}

#[cfg(test)]
mod tests {
    use super::super::Type;
    use super::*;

    fn source(steps: &[Step]) -> String {
        statements(&Vec::from_iter(steps.iter().map(|&step| Node::leaf(Form::Step(step), Type::Syntax)))).join("\n")
    }

    #[test]
    fn steps_that_are_unspecified_or_final_are_left_out() {
        // With no caller, the first fiber may not call itself, and would end the program in any of the other ways.
        let steps = [Step::Transfer(1), Step::Call(1), Step::Transfer(1), Step::Yield, Step::Return, Step::Abort];
        assert_eq!(source(&steps), source(&steps[..1]));
        assert!(source(&steps).contains("first = Fiber.new {\n  main.transfer()\n}"));
    }

    #[test]
    fn a_finished_fiber_is_refused_only_once() {
        let source = source(&[Step::Call(1), Step::Return, Step::Call(1), Step::Try(1)]);
        assert!(source.ends_with("System.print(Fiber.new { first.call(2) }.try())"), "{source}");
    }
}
