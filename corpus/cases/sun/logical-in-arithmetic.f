C     clause: 6.1
C     dialect: sun
C     A logical operand of an arithmetic operator is an integer.
C     gfortran rejects it.
      LOGICAL L
      L = .TRUE.
C     expect: INTEGER*4 2
      PRINT *, L+1
      END
