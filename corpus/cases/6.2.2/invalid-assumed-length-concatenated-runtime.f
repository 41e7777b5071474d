C     clause: 6.2.2
C     invalid: 6.2.2 assumed-length-concatenated runtime
C     A dummy argument of assumed length may be concatenated only in a
C     character assignment.
      CALL S('AB')
      END
      SUBROUTINE S(C)
      CHARACTER*(*) C
      PRINT *, C//'D'
      END
