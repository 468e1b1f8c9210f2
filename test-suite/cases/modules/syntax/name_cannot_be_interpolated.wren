//@ rule: grammar.statement.import
// Even a constant interpolation is refused.
import "./part%(1)" //! compile error
