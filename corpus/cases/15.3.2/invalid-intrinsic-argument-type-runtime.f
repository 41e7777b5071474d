C     clause: 15.3.2
C     invalid: 15.3.2 intrinsic-argument-type runtime
C     SQRT has no integer form.
      I = 4
      PRINT *, SQRT(I)
      END
