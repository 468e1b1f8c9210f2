//@ rule: grammar.statement.import
// The literal is not the start of an expression.
import "./" + "tools" //! compile error
