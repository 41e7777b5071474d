C     clause: 6.1
C     invalid: 6.1 logical-in-arithmetic folded
C     A logical value is not a number.
      PRINT *, .TRUE.+1
      END
