//@ rule: calls.missing.error
class Shape {
  describe() { "area %(area)" } //! runtime error: Blob does not implement 'area'.
}
class Blob is Shape {
  construct new() {}
}
Blob.new().describe()
