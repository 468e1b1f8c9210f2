//@ rule: variables.lookup.method-boundary
{
  class Node {
    construct new() {}
    static make() { Node.new() } //! compile error
  }
}
