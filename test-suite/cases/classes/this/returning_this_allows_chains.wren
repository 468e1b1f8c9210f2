//@ rule: classes.this.receiver
class Necklace {
  construct new() { _beads = "" }
  thread(bead) {
    _beads = _beads + bead
    return this
  }
  beads { _beads }
}
System.print(Necklace.new().thread("o").thread("O").thread("o").beads) //> oOo
