//@ rule: grammar.statement.import
// Commas separate variables, not modules.
import "./nuts", "./bolts" //! compile error
