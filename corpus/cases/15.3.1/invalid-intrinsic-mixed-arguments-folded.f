C     clause: 15.3.1
C     invalid: 15.3.1 intrinsic-mixed-arguments folded
C     MAX does not convert one argument to the type of another.
      PRINT *, MAX(1.5,2.0D0)
      END
