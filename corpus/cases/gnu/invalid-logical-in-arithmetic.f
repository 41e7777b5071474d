C     clause: 6.1
C     dialect: gnu
C     invalid: 6.1 logical-in-arithmetic runtime
C     Unlike Sun's compiler, gfortran takes no logical value as a
C     number.
      LOGICAL L
      L = .TRUE.
      PRINT *, L+1
      END
