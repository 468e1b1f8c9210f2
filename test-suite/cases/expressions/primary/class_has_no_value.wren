//@ rule: expressions.primary.no-statements
class Named {}
var kind = class Other {} //! compile error
