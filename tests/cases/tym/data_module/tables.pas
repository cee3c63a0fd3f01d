datamodule tables;
public const primes: array [1..4] of integer = (2, 3, 5, 7);
public var tally: 0..99 := 10
end.
