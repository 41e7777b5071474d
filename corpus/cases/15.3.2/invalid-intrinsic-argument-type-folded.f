C     clause: 15.3.2
C     invalid: 15.3.2 intrinsic-argument-type folded
C     SQRT has no integer form.
      PRINT *, SQRT(4)
      END
