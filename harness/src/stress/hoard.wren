// Over 8,000 rounds this keeps at least 32 MB.
class Hoard {
  static keep(list) { __kept = [__kept, list] }
}
Hoard.keep(List.filled(1000, 1))
