//@ rule: grammar.statement.import
import "./chandler" for Rope, //! compile error