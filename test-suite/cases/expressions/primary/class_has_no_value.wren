//@ rule: grammar.statement.not-an-expression
class Named {}
var kind = class Other {} //! compile error
