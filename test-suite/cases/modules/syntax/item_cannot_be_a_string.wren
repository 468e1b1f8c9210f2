//@ rule: grammar.statement.import
// Only the module's name is quoted.
import "./tools" for "Wrench" //! compile error
