//@ rule: grammar.statement.import
import "./%("chandler")" //! compile error
