//@ module
import "./counter" for Next
var LeftTicket = Next.call()
