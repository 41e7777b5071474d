C     clause: 6.1
C     invalid: 6.1 logical-in-arithmetic runtime
C     A logical value is not a number.
      LOGICAL L
      L = .TRUE.
      I = 1
      PRINT *, L+I
      END
