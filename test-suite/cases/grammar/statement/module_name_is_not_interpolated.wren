//@ rule: grammar.statement.import-interpolation
import "./%("chandler")" //! compile error
