//@ rule: grammar.statement.import
// Every variable has to be named.
import "./tools" for * //! compile error
