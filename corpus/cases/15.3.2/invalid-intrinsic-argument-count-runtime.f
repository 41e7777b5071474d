C     clause: 15.3.2
C     invalid: 15.3.2 intrinsic-argument-count runtime
C     MOD takes two arguments.
      I = 4
      PRINT *, MOD(I)
      END
