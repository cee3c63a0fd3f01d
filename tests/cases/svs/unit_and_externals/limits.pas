unit Limits;
interface
  const Highest = 99;
implementation
end.
