C     clause: 15.3.2
C     invalid: 15.3.2 intrinsic-argument-count folded
C     MOD takes two arguments.
      PRINT *, MOD(4)
      END
