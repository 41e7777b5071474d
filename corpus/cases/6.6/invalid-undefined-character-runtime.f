C     clause: 6.6
C     invalid: 6.6 undefined-operand runtime
C     Only the first two characters of C are given a value.
      CHARACTER*3 C
      C(1:2) = 'AB'
      PRINT *, C(2:3)
      END
