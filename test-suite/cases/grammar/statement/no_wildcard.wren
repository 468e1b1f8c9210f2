//@ rule: grammar.statement.import
import "./chandler" for * //! compile error
