//@ rule: calls.signature.name
// The pairs collide under the multipliers 31 and 33, under FNV-1a and under CRC-32.
class Names {
  static xAa { 1 }
  static xBB { 2 }
  static xAb { 3 }
  static xBA { 4 }
  static declinate { 5 }
  static macallums { 6 }
  static plumless { 7 }
  static buckeroo { 8 }
}
System.print([Names.xAa, Names.xBB, Names.xAb, Names.xBA]) //> [1, 2, 3, 4]
System.print([Names.declinate, Names.macallums, Names.plumless, Names.buckeroo]) //> [5, 6, 7, 8]
