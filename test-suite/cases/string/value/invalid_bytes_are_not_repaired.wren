//@ rule: string.value.any-bytes
// They do not become U+FFFD on the way through a list, a map or a fiber.
var raw = "\xfe\x80\xc3"
var kept = Fiber.new { Fiber.yield({"k": [raw]}["k"][0]) }.call()
for (byte in kept.bytes) System.print(byte)
//> 254
//> 128
//> 195
