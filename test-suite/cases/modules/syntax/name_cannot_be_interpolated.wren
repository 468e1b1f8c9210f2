//@ rule: grammar.statement.import-interpolation
// Even a constant interpolation is refused.
import "./part%(1)" //! compile error
