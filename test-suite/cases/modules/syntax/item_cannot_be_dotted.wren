//@ rule: grammar.statement.import
// Only whole variables are imported.
import "./tools" for Wrench.size //! compile error
