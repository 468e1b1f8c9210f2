//@ rule: calls.named.result, values.list.order
// A two-pass assembler and a processor for 16-bit words: 4 bits of operation, 4 of register and 8 of operand.
var Mnemonics = ["halt", "set", "copy", "add", "sub", "and", "shr", "jnz", "out"]

class Assembler {
  static assemble(source) {
    var symbols = {"a": 0, "b": 1, "c": 2, "d": 3}
    for (code in 0...Mnemonics.count) symbols[Mnemonics[code]] = code
    var lines = []
    for (line in source.split(";").map {|part| part.trim() }) {
      if (line.endsWith(":")) symbols[line[0..-2]] = lines.count else lines.add(line)
    }
    return lines.map {|line|
      var fields = line.split(" ").map {|word| symbols[word] || Num.fromString(word) }.toList + [0, 0]
      return fields[0] << 12 | fields[1] << 8 | fields[2] & 0xff
    }.toList
  }

  static hex(word) { (3..0).map {|place| "0123456789abcdef"[word >> place * 4 & 15] }.join() }
}

class Processor {
  construct new(program) {
    _program = program
    _registers = List.filled(4, 0)
    _cycles = 0
  }
  cycles { _cycles }
  [register] { _registers[register] }
  [register]=(value) { _registers[register] = value + 0x10000 & 0xffff }

  run() {
    var output = []
    var counter = 0
    var actions = [
      null,
      Fn.new {|r, n| this[r] = n },
      Fn.new {|r, n| this[r] = this[n] },
      Fn.new {|r, n| this[r] = this[r] + this[n] },
      Fn.new {|r, n| this[r] = this[r] - this[n] },
      Fn.new {|r, n| this[r] = this[r] & n },
      Fn.new {|r, n| this[r] = this[r] >> n },
      Fn.new {|r, n| counter = this[r] != 0 ? n : counter },
      Fn.new {|r, n| output.add(this[r]) }
    ]
    while (_program[counter] >> 12 != 0) {
      var word = _program[counter]
      counter = counter + 1
      _cycles = _cycles + 1
      actions[word >> 12].call(word >> 8 & 0xf, word & 0xff)
    }
    return output
  }
}

var triangle = Assembler.assemble("set b 100; set c 1; top:; add a b; sub b c; jnz b top; out a; halt")
System.print(triangle.map {|word| Assembler.hex(word) }.join(" ")) //> 1164 1201 3001 4102 7102 8000 0000
var processor = Processor.new(triangle)
System.print([processor.run(), processor.cycles]) //> [[5050], 303]

var countBits = "set b 3; sub a b; out a; more:; copy c a; and c 1; add d c; shr a 1; jnz a more; out d; halt"
System.print(Processor.new(Assembler.assemble(countBits)).run()) //> [65533, 15]
