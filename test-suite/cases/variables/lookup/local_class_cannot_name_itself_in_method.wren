//@ rule: classes.scope.no-enclosing-locals, variables.lookup.undefined
{
  class Node {
    construct new() {}
    static make() { Node.new() } //! compile error
  }
}
