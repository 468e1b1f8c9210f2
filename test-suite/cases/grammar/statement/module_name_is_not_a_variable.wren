//@ rule: grammar.statement.import
var path = "./chandler"
import path //! compile error
