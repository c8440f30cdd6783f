"Objects, classes, blocks, exceptions and SUnit."
{ module 'CoreLibrary'
  MemoryObject -> { from 'Object' }
  TestableObject -> { from 'Object' }
  ComparableObject -> { from 'Object' }
  CopyableObject -> { from 'Object' }
  ClassableObject -> { from 'Object' }
  CreatableObject -> { from 'Object' }
  CreateableObject -> { from 'Object' }
  PerformableObject -> { from 'Object' }
  ErrorHandlingObject -> { from 'Object' }
  PrintableObject -> { from 'Object' }
  IOObject -> { from 'Object' }
  Object -> { from 'Object' }

  Boolean -> { from 'Booleans' }
  True -> { from 'Booleans' }
  False -> { from 'Booleans' }
  UndefinedObject -> { from 'Booleans' }
  Closure -> { from 'Closures' }
  Class -> { from 'Classes' }
  Message -> { from 'Messages' }

  Exception -> { from 'Exceptions' }
  ExceptionSet -> { from 'Exceptions' }
  Error -> { from 'Exceptions' }
  Notification -> { from 'Exceptions' }
  Warning -> { from 'Exceptions' }
  Halt -> { from 'Exceptions' }
  ArithmeticError -> { from 'Errors' }
  DomainError -> { from 'Errors' }
  ZeroDivide -> { from 'Errors' }
  MessageNotUnderstood -> { from 'Errors' }
  SubscriptOutOfBounds -> { from 'Errors' }
  ModificationForbidden -> { from 'Errors' }
  SubclassResponsibility -> { from 'Errors' }
  ShouldNotImplement -> { from 'Errors' }
  BlockCannotReturn -> { from 'Errors' }
  IllegalResumeAttempt -> { from 'Errors' }
  AssertionFailure -> { from 'Errors' }

  TestAsserter -> { from 'Assertions' }
  TestFailure -> { from 'Assertions' }
  TestSkipped -> { from 'Assertions' }
  TestCase -> { from 'SUnit' }
  TestResource -> { from 'SUnit' }
  TestSuite -> { from 'SUnit' }
  TestResult -> { from 'SUnit' }
}
