C     clause: 6.6
C     invalid: 6.6 undefined-operand runtime
C     U is never given a value.
      X = 1.0
      PRINT *, X+U
      END
